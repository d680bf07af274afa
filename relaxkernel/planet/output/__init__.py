"""What a run writes: its fields, its limbs, its figure and its restart."""
