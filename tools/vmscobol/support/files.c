// Opening and closing files by their OpenVMS names, and the RMS registers.

int cob$find_path(const char* name, size_t size, const char* defaults, int creates, char* path, size_t room);
int cob$name_file(const char* path, char* name, size_t size);
int cob$lock_file(const char* path, int writes, int* fd);
int vms_close_fd(int fd) __asm__("close");

// These are written for each source.
static const char* vms_default_name(const char* select_name);
static void vms_outcome(int code, int* status, int* value);

// The RMS special registers, as the program sees them.
typedef struct {
    int status, value;
    char name[255];
} vms_registers;

// Shared by all the sources of a program, as an EXTERNAL file is.
typedef struct vms_file {
    struct vms_file* next;
    cob_file* file;
    vms_registers registers;
    int lock, is_mid_line, is_external, has_warned;
} vms_file;
__attribute__((weak)) vms_file* vms_files;

// For no file, the one that was used last.
static vms_file* vms_state_of(cob_file* file) {
    vms_file* state = vms_files;
    while (state && state->file != file) state = state->next;
    if (state) return state;
    state = cob_malloc(sizeof *state);
    *state = (vms_file){vms_files, file, .lock = -1};
    memset(state->registers.name, ' ', sizeof state->registers.name);
    return vms_files = state;
}

static void* vms_registers_of(cob_file* file) { return &vms_state_of(file)->registers; }
#define vms_registers_of vms_registers_of

// After each operation. A `cause` that is a failure says more than the file status does.
static void vms_note(cob_file* file, cob_field* status, int cause) {
    vms_registers* registers = vms_registers_of(file);
    const int code = (file->file_status[0] - '0') * 10 + file->file_status[1] - '0';
    vms_outcome(code, &registers->status, &registers->value);
    if (!(cause & 1)) registers->status = cause, registers->value = 0;
    vms_state_of(NULL)->registers = *registers;
    // DEC's codes for a locked file and a locked record.
    if (status && (code == 61 || code == 51)) memcpy(status->data, code == 61 ? "91" : "92", 2);
}

// For a name that leads nowhere. Given one of no size, GnuCOBOL would open the last file again.
static const cob_field vms_no_name = {1, (unsigned char*)" ", &vms_text};

// While it lasts, a file has its Linux path for a name.
typedef struct {
    cob_field *given, found;
    int status;
    char path[4096];
} vms_naming;

static void vms_rename(vms_naming* naming, cob_file* file, int mode) {
    vms_file* state = vms_state_of(file);
    *naming = (vms_naming){file->assign, .status = 1};
    if (!file->assign || (file->open_mode != COB_OPEN_CLOSED && file->open_mode != COB_OPEN_LOCKED)) return;
    naming->status = cob$find_path((char*)file->assign->data, file->assign->size, vms_default_name(file->select_name),
                                   mode == COB_OPEN_OUTPUT, naming->path, sizeof naming->path);
    file->flag_select_features &= ~(COB_SELECT_STDIN | COB_SELECT_STDOUT);
    const int is_stream = !strcmp(naming->path, "/dev/stdin") || !strcmp(naming->path, "/dev/stdout") ||
                          !strcmp(naming->path, "/dev/stderr");
    if (is_stream) file->flag_select_features |= mode == COB_OPEN_INPUT ? COB_SELECT_STDIN : COB_SELECT_STDOUT;
    cob_move(file->assign,
             &(cob_field){sizeof state->registers.name, (unsigned char*)state->registers.name, &vms_text});
    if (naming->status & 1 && !is_stream)
        cob$name_file(naming->path, state->registers.name, sizeof state->registers.name);
    // Berkeley DB complains of the empty file that holds the new version's place.
    if (mode == COB_OPEN_OUTPUT && file->organization == COB_ORG_INDEXED && strncmp(naming->path, "/dev/", 5))
        remove(naming->path);
    naming->found = (cob_field){strlen(naming->path), (unsigned char*)naming->path, &vms_text};
    if (!(naming->status & 1)) naming->found = vms_no_name;
    file->assign = &naming->found;
}

static void vms_start_page(cob_linage* page) {
    page->lin_lines = cob_get_int(page->linage);
    page->lin_foot = page->latfoot ? cob_get_int(page->latfoot) : 0;
    page->lin_top = page->lattop ? cob_get_int(page->lattop) : 0;
    page->lin_bot = page->latbot ? cob_get_int(page->latbot) : 0;
    cob_set_int(page->linage_ctr, 1);
}

static void vms_open(cob_file* file, int mode, int sharing, cob_field* status) {
    vms_naming naming;
    vms_rename(&naming, file, mode);
    // Only GnuCOBOL 3.2 obeys CODE-SET, and it could then not read what the same program wrote over 3.1.
    file->sort_collating = NULL;
    cob_open(file, mode, sharing, status);
    // Two writers of an indexed file would each overwrite the other's pages.
    if (file->organization == COB_ORG_INDEXED && file->file_status[0] == '0' &&
        !(cob$lock_file(naming.path, mode != COB_OPEN_INPUT, &vms_state_of(file)->lock) & 1)) {
        cob_close(file, NULL, COB_CLOSE_NORMAL, 0);
        naming.found = vms_no_name;
        cob_open(file, mode, sharing, status);
        memcpy(file->file_status, "61", 2);
    }
    // GnuCOBOL forgets the pages of a file that is the standard output.
    if (file->file_status[0] == '0' && file->flag_select_features & COB_SELECT_LINAGE)
        vms_start_page(file->linorkeyptr), file->flag_needs_top = 1;
    file->assign = naming.given;
    vms_note(file, status, naming.status);
}

static void vms_close(cob_file* file, cob_field* status, int how, int removes) {
    vms_file* state = vms_state_of(file);
    // An EXTERNAL file outlasts a program that is cancelled or INITIAL.
    if (removes && state->is_external) return;
    if (state->is_mid_line && file->flag_select_features & (COB_SELECT_STDOUT | COB_SELECT_LINAGE))
        fputc('\n', file->file);
    state->is_mid_line = 0;
    cob_close(file, status, how, removes);
    if (state->lock >= 0) vms_close_fd(state->lock);
    state->lock = -1;
    vms_note(file, status, 1);
}

#define cob_file_external_addr(name, file, ...) \
    (cob_file_external_addr(name, file, __VA_ARGS__), vms_state_of(*(file))->is_external = 1)
#define cob_open vms_open
#define cob_close vms_close
#define cob_rewrite(file, record, how, status) (cob_rewrite(file, record, how, status), vms_note(file, status, 1))
#define cob_delete(file, status) (cob_delete(file, status), vms_note(file, status, 1))
#define cob_start(file, how, key, size, status) (cob_start(file, how, key, size, status), vms_note(file, status, 1))
