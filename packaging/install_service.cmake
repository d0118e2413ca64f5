# Runs at installation, since the units need jobctl's full path and `cmake --install --prefix` may change it.

get_filename_component(vms_prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
# systemd gives a percent sign a meaning, even in quotes.
string(REPLACE "%" "%%" VMS_JOBCTL "${vms_prefix}/bin/jobctl")

macro(vms_install_configured source path)
  message(STATUS "Installing: $ENV{DESTDIR}${vms_prefix}/${path}")
  configure_file("${CMAKE_CURRENT_LIST_DIR}/${source}" "$ENV{DESTDIR}${vms_prefix}/${path}" @ONLY NO_SOURCE_PERMISSIONS)
  list(APPEND CMAKE_INSTALL_MANIFEST_FILES "${vms_prefix}/${path}")
endmacro()

vms_install_configured(vmscompat.service.in lib/systemd/system/vmscompat.service)
vms_install_configured(vmscompat-jobs.service.in lib/systemd/system/vmscompat-jobs.service)
vms_install_configured(vmscompat.pam lib/pam.d/vmscompat)
