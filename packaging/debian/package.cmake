# `cpack` makes a Debian package.

set(CPACK_GENERATOR DEB)
set(VMSCOMPAT_MAINTAINER "vmscompat maintainers <maintainers@vmscompat.example>" CACHE STRING
    "The name and address in the Debian package")
set(CPACK_PACKAGE_CONTACT ${VMSCOMPAT_MAINTAINER})
set(CPACK_STRIP_FILES ON)
# This folder has every install rule. Going through the top one would overwrite a real installation's manifest.
set(CPACK_INSTALL_CMAKE_PROJECTS ${CMAKE_CURRENT_BINARY_DIR} vmscompat ALL /)
# The systemd unit must name /usr, not the staging directory.
set(CPACK_SET_DESTDIR ON)
set(CPACK_INSTALL_PREFIX /usr)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_LIST_DIR}/finish_files.cmake)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "OpenVMS's headers, queue services, run-time library, symbiont routines and
DCL, with compiler drivers for C, Fortran and COBOL, a job controller and a
print symbiont.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY >=)
# What vmscc runs and dcl loads, beside the libraries that dpkg-shlibdeps finds.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, binutils, libc6-dev, libedit2, libpam0g, libpam-modules, libpam-runtime")
# These libraries are loaded only for a CUPS printer and for a cluster.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libcups2, libpq5, tzdata")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gfortran, gnucobol3, libcob4-dev, default-mta | mail-transport-agent")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA postinst prerm postrm triggers)
list(TRANSFORM CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA PREPEND ${CMAKE_CURRENT_LIST_DIR}/)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_OUTPUT_CONFIG_FILE ${PROJECT_BINARY_DIR}/CPackConfig.cmake)
set(CPACK_SOURCE_OUTPUT_CONFIG_FILE ${CMAKE_CURRENT_BINARY_DIR}/CPackSourceConfig.cmake)
include(CPack)
