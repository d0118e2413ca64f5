vms_folder(PROGRAM dcl USES base common dcl/commands dcl/files dcl/language dcl/queues dcl/runtime)
# It starts for every batch job, and relocating its tables would be a fifth of that.
target_link_options(dcl PRIVATE -no-pie)
