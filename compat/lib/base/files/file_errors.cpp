#include "base/files/file_errors.h"

#include <rmsdef.h>

#include <cerrno>

namespace vms {

Status file_error_status(int error) {
    switch (error) {
        case ENOENT: return RMS$_FNF;
        case ENOTDIR:
        case ELOOP: return RMS$_DNF;
        case EACCES:
        case EPERM: return RMS$_PRV;
        case EEXIST: return RMS$_FEX;
        case EXDEV: return RMS$_DEV;
        case EROFS: return RMS$_WLK;
        case ENOSPC:
        case EFBIG:
        case EDQUOT: return RMS$_FUL;
        case EISDIR:
        case ENAMETOOLONG: return RMS$_FNM;
        case EBUSY:
        case ETXTBSY: return RMS$_FLK;
        case ENXIO:
        case ENODEV: return RMS$_DNR;
        case EMFILE:
        case ENFILE:
        case ENOMEM: return RMS$_DME;
        default: return RMS$_ACC;
    }
}

}  // namespace vms
