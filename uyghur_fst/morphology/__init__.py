"""Analysis, generation, segmentation and suffix choice, each a thin layer over a transducer."""
