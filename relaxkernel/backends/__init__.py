"""How it runs. Back ends take plain arrays that have already been checked."""
