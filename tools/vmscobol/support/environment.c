// Switches and ENVIRONMENT-NAME, over logical names.

// The glue defines these.
static int vms_get_logical(unsigned long, unsigned long, unsigned long, unsigned long);
static int vms_set_logical(unsigned long, unsigned long, unsigned long, unsigned long);

static size_t vms_trimmed_size(const cob_field* text) {
    size_t size = text->size;
    while (size > 0 && text->data[size - 1] == ' ') --size;
    return size;
}

// COB$SWITCHES lists those that are on, as in "1,5,13", until the program sets one itself.
__attribute__((weak)) unsigned long vms_switches_set;

static int vms_get_switch(int number) {
    char list[256] = "";
    if (vms_switches_set >> number & 1 || !(vms_get_logical((long)"COB$SWITCHES", (long)list, 12, sizeof list - 1) & 1))
        return cob_get_switch(number);
    for (char* at = list; *(at += strcspn(at, "0123456789"));)
        if (strtol(at, &at, 10) == number) return 1;
    return 0;
}
#define cob_get_switch vms_get_switch
#define cob_set_switch(number, is_on) (vms_switches_set |= 1UL << (number), cob_set_switch(number, is_on))

// An ENVIRONMENT-NAME is a logical name, or failing that a variable of Linux's.
__attribute__((weak)) char vms_logical_name[256];

static void vms_display_environment(const cob_field* name) {
    snprintf(vms_logical_name, sizeof vms_logical_name, "%.*s", (int)vms_trimmed_size(name), name->data);
    cob_display_environment(name);
}

static void vms_accept_environment(cob_field* item) {
    char value[255];
    if (!(vms_get_logical((long)vms_logical_name, (long)value, strlen(vms_logical_name), sizeof value) & 1))
        return cob_accept_environment(item);
    cob_field found = {sizeof value, (unsigned char*)value, &vms_text};
    found.size = vms_trimmed_size(&found) ?: 1;
    cob_move(&found, item);
}

static void vms_display_env_value(const cob_field* value) {
    vms_set_logical((long)vms_logical_name, (long)value->data, strlen(vms_logical_name), vms_trimmed_size(value));
    cob_display_env_value(value);
}
#define cob_display_environment vms_display_environment
#define cob_accept_environment vms_accept_environment
#define cob_display_env_value vms_display_env_value
