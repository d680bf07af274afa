from relaxkernel.cli import main

main()
