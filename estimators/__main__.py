from estimators.cli import main, spare_garbage_collection

spare_garbage_collection()
raise SystemExit(main())
