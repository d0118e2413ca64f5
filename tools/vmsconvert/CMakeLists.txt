vms_folder(PROGRAM vmsconvert USES base base/options)
