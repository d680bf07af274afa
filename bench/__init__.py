"""Speed and accuracy reports. Run ``python -m bench``."""
