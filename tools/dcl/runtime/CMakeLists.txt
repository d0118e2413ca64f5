# Only its header: dcl loads the library when it meets a terminal.
find_path(VMSCOMPAT_LIBEDIT_HEADERS histedit.h REQUIRED)

vms_folder(HOT USES base common dcl/files dcl/language wire)
target_include_directories(${target} SYSTEM PUBLIC ${VMSCOMPAT_LIBEDIT_HEADERS})
