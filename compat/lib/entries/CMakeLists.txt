vms_folder(
  PER_MODEL
  USES caller caller/memory lbr lib/conditions lib/files lib/names lib/numbers lib/process lib/resources lib/strings
       lib/system lib/time mail ots psm smb str sys/conditions sys/events sys/io sys/locks sys/messages sys/names
       sys/process sys/queues sys/rms sys/security sys/time trace vaxc vms
  SOURCES ${entry_sources})
