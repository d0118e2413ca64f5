vms_folder(USES base base/options dcl/language dcl/queues operate/common wire)
