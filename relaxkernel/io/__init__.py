"""Reading and writing profiles and gridded fields."""
