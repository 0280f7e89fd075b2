from uyghur_fst.cli import main

main()
