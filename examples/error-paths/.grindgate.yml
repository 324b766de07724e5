error-paths: all
