/* The Linux entry point of a program in the VMS model. It finds the program's own, which vmscc has renamed. */

extern int decc$main(void) __attribute__((weak));
extern int vms$first_function(void) __attribute__((weak));
extern const char vms$first_function_gives_status __attribute__((weak));
_Noreturn void decc$start(int argc, char** argv, int (*entry)(void), int gives_status);

/* Using these gives the executable its own copies, whose addresses are low. */
extern volatile int decc$errno, vaxc$errno, decc$stdin, decc$stdout, decc$stderr;

/* Programs that were linked without this opened files regardless of each other, and still do. */
extern int decc$keeps_sharing_rules;

int main(int argc, char** argv) {
    decc$keeps_sharing_rules = 1;
    (void)(decc$errno + vaxc$errno + decc$stdin + decc$stdout + decc$stderr);
    if (decc$main) decc$start(argc, argv, decc$main, 1);
    decc$start(argc, argv, vms$first_function, vms$first_function && vms$first_function_gives_status);
}
