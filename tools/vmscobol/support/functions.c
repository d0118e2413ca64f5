// The intrinsic functions whose results would depend on GnuCOBOL's version.

// Text that is no number counts as zero. GnuCOBOL 3.2 would pick the digits out of it.
static cob_field vms_zero = {1, (unsigned char*)"0", &vms_text};

static cob_field* vms_numval(cob_field* text) {
    return cob_intr_numval(cob_get_int(cob_intr_test_numval(text)) ? &vms_zero : text);
}

static cob_field* vms_numval_c(cob_field* text, cob_field* currency) {
    if (cob_get_int(cob_intr_test_numval_c(text, currency))) return cob_intr_numval(&vms_zero);
    return cob_intr_numval_c(text, currency);
}

// A seed, or none, always gives the same sequence. One statement may hold several results at once.
static cob_field* vms_random(cob_field* seed) {
    static const cob_field_attr floating = {COB_TYPE_NUMERIC_DOUBLE, 20, 9, COB_FLAG_HAVE_SIGN};
    static struct {
        cob_field field;
        double value;
    } results[32];
    static unsigned count;
    const unsigned at = count++ % (sizeof results / sizeof *results);
    if (seed) srand(cob_get_int(seed) < 0 ? 0 : cob_get_int(seed));
    results[at].value = (double)rand() / RAND_MAX;
    results[at].field = (cob_field){sizeof(double), (unsigned char*)&results[at].value, &floating};
    return &results[at].field;
}

#define cob_intr_numval vms_numval
#define cob_intr_numval_c vms_numval_c
#define cob_intr_random(count, ...) vms_random(count ? (cob_field * [count + 1]){__VA_ARGS__}[0] : NULL)
