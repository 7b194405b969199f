"""What `survey` shares with the single tools: each step's parameters, how they are read, and what it writes."""
