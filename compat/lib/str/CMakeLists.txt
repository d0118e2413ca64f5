vms_folder(HOT USES base lib/conditions lib/strings)
