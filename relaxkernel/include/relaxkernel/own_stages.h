/* `relaxkernel export --table` puts the stages of that table's code here. */
