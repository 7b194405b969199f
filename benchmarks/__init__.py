"""Speed, memory and accuracy beside other programs."""
