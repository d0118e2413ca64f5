vms_folder(PROGRAM vms-job USES base exec/run_files queues/model wire)
# It forks for every batch job, so it loads as few shared libraries as it can, and binds them once.
target_link_options(vms-job PRIVATE LINKER:-z,now)
