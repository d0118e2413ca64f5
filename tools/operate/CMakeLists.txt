# The jobctl commands that are callers of the controller.
vms_folder(PROGRAM vms-operate USES base base/options dcl/language operate/setup operate/watch)
