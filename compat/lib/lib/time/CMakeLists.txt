vms_folder(USES asts base caller lib/strings names sys/messages)
