vms_folder(HOT OBJECTS USES asts base caller io names process rms sys/conditions)
