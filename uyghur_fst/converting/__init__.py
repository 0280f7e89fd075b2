"""Write running text in another script, and leave alone what is not Uyghur."""
