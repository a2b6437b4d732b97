from moneh_cli.main import main

main()
