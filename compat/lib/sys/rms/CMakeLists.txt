vms_folder(HOT PER_MODEL USES asts base caller caller/memory names rms trace wire)
