/* Calls as VMS programs write them, valid as C89 and as C++. */
#include <descrip.h>
#include <lib$routines.h>
#include <ssdef.h>
#include <starlet.h>

#ifndef __cplusplus
extern int sys$setef(), SYS$GETMSG();
#endif

int main(void) {
    $DESCRIPTOR(control, "!UL !SL !AS !UL !UL !UL !UL");
    $DESCRIPTOR(word, "word");
    static char buffer[80];
    struct dsc$descriptor_s text = {sizeof buffer, DSC$K_DTYPE_T, DSC$K_CLASS_S, buffer};
    unsigned short length = 0;
    unsigned int evaluated = 0;

    if (SYS$SETEF(++evaluated) != SS$_WASCLR || (sys$clref)(evaluated) != SS$_WASSET) return 1;
    if (sys$wake() != SS$_NORMAL || SYS$HIBER() != SS$_NORMAL || SYS$CANTIM() != SS$_NORMAL) return 2;
    /* The first call leaves values in the registers that the second omits. */
    sys$getmsg(SS$_NOPRIV, &length, &text, 1, buffer + 76);
    SYS$GETMSG(SS$_ABORT, &text.dsc$w_length, &text);
    LIB$PUT_OUTPUT(&text);
    text.dsc$w_length = sizeof buffer;
    sys$fao(&control, &text.dsc$w_length, &text, evaluated, -2, &word, sys$setef(9), 5, 6, 7);
    lib$put_output(&text);
    LIB$SIGNAL(SS$_NOSUCHFILE, SS$_ENDOFFILE);
    return 0;
}
