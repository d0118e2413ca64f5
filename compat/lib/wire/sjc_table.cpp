#include "wire/sjc_table.h"

#include "wire/code_index.h"
#include "wire/own_items.h"

#define SJC(name) SJC$_##name, "SJC$_" #name

namespace vms::wire {
namespace sjc {

using enum SjcType;
using enum Support;

constexpr SjcFunction functions[] = {
    {SJC(ABORT_JOB)},
    {SJC(ADD_FILE)},
    {SJC(ALTER_JOB), {SJC$_ENTRY_NUMBER}},
    {SJC(ALTER_QUEUE), {SJC$_QUEUE}},
    {SJC(ASSIGN_QUEUE), {SJC$_QUEUE, SJC$_DESTINATION_QUEUE}},
    {SJC(BATCH_CHECKPOINT), {SJC$_CHECKPOINT_DATA}},
    {SJC(BATCH_SERVICE), {SJC$_FILE_NUMBER}, partial, "Only for a command interpreter to say which file it is on."},
    {SJC(CLOSE_DELETE)},
    {SJC(CLOSE_JOB)},
    {SJC(CREATE_JOB), {SJC$_QUEUE}},
    {SJC(CREATE_QUEUE), {SJC$_QUEUE}},
    {SJC(DEASSIGN_QUEUE), {SJC$_QUEUE}},
    {SJC(DEFINE_CHARACTERISTIC), {SJC$_CHARACTERISTIC_NAME, SJC$_CHARACTERISTIC_NUMBER}},
    {SJC(DEFINE_FORM), {SJC$_FORM_NAME, SJC$_FORM_NUMBER}},
    {SJC(DELETE_CHARACTERISTIC), {SJC$_CHARACTERISTIC_NAME}},
    {SJC(DELETE_FORM), {SJC$_FORM_NAME}},
    {SJC(DELETE_JOB), {SJC$_ENTRY_NUMBER}},
    {SJC(DELETE_QUEUE), {SJC$_QUEUE}},
    {SJC(DELETE_QUEUE_MANAGER), {SJC$_QUEUE_MANAGER_NAME}},
    {SJC(DISABLE_AUTOSTART)},
    {SJC(ENABLE_AUTOSTART)},
    {SJC(ENTER_FILE), {SJC$_QUEUE}},
    {SJC(MERGE_QUEUE), {SJC$_QUEUE, SJC$_DESTINATION_QUEUE}},
    {SJC(PAUSE_QUEUE), {SJC$_QUEUE}},
    {SJC(RESET_QUEUE), {SJC$_QUEUE}},
    {SJC(START_ACCOUNTING), {}, partial, "The file holds JSON lines; `jobctl accounting` reads it."},
    {SJC(START_QUEUE), {SJC$_QUEUE}},
    {SJC(START_QUEUE_MANAGER)},
    {SJC(STOP_ACCOUNTING)},
    {SJC(STOP_ALL_QUEUES_ON_NODE)},
    {SJC(STOP_QUEUE), {SJC$_QUEUE}},
    {SJC(STOP_QUEUE_MANAGER)},
    {SJC(SYNCHRONIZE_JOB)},
    {SJC(WRITE_ACCOUNTING), {SJC$_ACCOUNTING_MESSAGE}},
};

template <typename... Codes>
constexpr std::uint64_t in(Codes... codes) {
    return ((std::uint64_t{1} << codes) | ...);
}

constexpr std::uint64_t new_job = in(SJC$_CREATE_JOB, SJC$_ENTER_FILE);
constexpr std::uint64_t job = new_job | in(SJC$_ALTER_JOB);
constexpr std::uint64_t new_file = in(SJC$_ADD_FILE, SJC$_ENTER_FILE);
constexpr std::uint64_t file = new_file | in(SJC$_ALTER_JOB);
constexpr std::uint64_t stopped_queue = in(SJC$_CREATE_QUEUE, SJC$_START_QUEUE);
constexpr std::uint64_t queue = stopped_queue | in(SJC$_ALTER_QUEUE);
constexpr std::uint64_t resume = in(SJC$_START_QUEUE);
constexpr std::uint64_t form = in(SJC$_DEFINE_FORM);
constexpr std::uint64_t abort = in(SJC$_ABORT_JOB);
constexpr std::uint64_t one_job = abort | in(SJC$_ALTER_JOB, SJC$_DELETE_JOB, SJC$_SYNCHRONIZE_JOB);
constexpr std::uint64_t two_queues = in(SJC$_ASSIGN_QUEUE, SJC$_MERGE_QUEUE);
constexpr std::uint64_t queue_control =
    in(SJC$_DEASSIGN_QUEUE, SJC$_DELETE_QUEUE, SJC$_PAUSE_QUEUE, SJC$_RESET_QUEUE, SJC$_STOP_QUEUE);
constexpr std::uint64_t node = in(SJC$_DISABLE_AUTOSTART, SJC$_ENABLE_AUTOSTART, SJC$_STOP_ALL_QUEUES_ON_NODE);
constexpr std::uint64_t start_manager = in(SJC$_START_QUEUE_MANAGER);
constexpr std::uint64_t manager = start_manager | in(SJC$_DELETE_QUEUE_MANAGER, SJC$_STOP_QUEUE_MANAGER);
constexpr std::uint64_t characteristic = in(SJC$_DEFINE_CHARACTERISTIC);
constexpr std::uint64_t file_page = file | job | queue;
constexpr std::uint64_t one_page = job | queue;

constexpr std::uint32_t any = UINT32_MAX;
constexpr std::uint32_t longest_list = 4096;
constexpr std::string_view not_enforced = "Kept and reported; Linux has no such limit.";

constexpr SjcItem items[] = {
    {SJC(ACCOUNTING_MESSAGE), text, in(SJC$_WRITE_ACCOUNTING), 1, 255},
    {SJC(ACCOUNTING_TYPES), longword, in(SJC$_START_ACCOUNTING, SJC$_STOP_ACCOUNTING), 0, (1U << 14U) - 1, partial,
     "Records exist for batch jobs, their login failures, print jobs and messages; other bits are only kept."},
    {SJC(ACCOUNT_NAME), word_of_text, new_job, 0, 8},
    {SJC(ADD_QUEUE_MANAGER), flag, start_manager},
    {SJC(AFTER_TIME), time, job},
    {SJC(NO_AFTER_TIME), flag, job},
    {SJC(ALIGNMENT_MASK), flag, resume},
    {SJC(ALIGNMENT_PAGES), longword, resume, 1, 20},
    {SJC(AUTOSTART_ON), text, stopped_queue, 1, longest_list},
    {SJC(BASE_PRIORITY), longword, queue, 0, 15, partial, "A nice value. Above 4 it needs a controller run by root."},
    {SJC(BATCH), flag, stopped_queue},
    {SJC(NO_BATCH), flag, stopped_queue},
    {SJC(BUFFER_COUNT), obsolete, start_manager},
    {SJC(CHARACTERISTIC_NAME), characteristic_name, job | queue | characteristic | in(SJC$_DELETE_CHARACTERISTIC), 1,
     31},
    {SJC(CHARACTERISTIC_NUMBER), longword, job | queue | characteristic, 0, 127},
    {SJC(NO_CHARACTERISTICS), flag, job | queue},
    {SJC(CHECKPOINT_DATA), text, in(SJC$_BATCH_CHECKPOINT), 0, 255},
    {SJC(NO_CHECKPOINT_DATA), flag, in(SJC$_ALTER_JOB)},
    {SJC(CLI), word_of_text, job, 1, 39},
    {SJC(NO_CLI), flag, job},
    {SJC(CLOSE_QUEUE), flag, queue},
    {SJC(CPU_DEFAULT), longword, queue},
    {SJC(NO_CPU_DEFAULT), flag, queue},
    {SJC(CPU_LIMIT), longword, job | queue},
    {SJC(NO_CPU_LIMIT), flag, job | queue},
    {SJC(CREATE_START), flag, in(SJC$_CREATE_QUEUE)},
    {SJC(DEFAULT_FORM_NAME), form_name, queue, 1, 31},
    {SJC(DEFAULT_FORM_NUMBER), longword, queue},
    {SJC(DELETE_FILE), flag, new_file},
    {SJC(NO_DELETE_FILE), flag, file},
    {SJC(DESTINATION_QUEUE), queue_name, abort | two_queues | in(SJC$_ALTER_JOB), 1, 31},
    {SJC(DEVICE_NAME), text, stopped_queue, 1, 255},
    {SJC(DOUBLE_SPACE), flag, file},
    {SJC(NO_DOUBLE_SPACE), flag, file},
    {SJC(ENTRY_NUMBER), longword, one_job},
    {SJC(ENTRY_NUMBER_OUTPUT), longword_output, new_job | in(SJC$_CLOSE_JOB)},
    {SJC(EXTEND_QUANTITY), obsolete, start_manager},
    {SJC(FILE_BURST), flag, file_page},
    {SJC(FILE_BURST_ONE), flag, one_page},
    {SJC(NO_FILE_BURST), flag, file_page},
    {SJC(FILE_COPIES), longword, file, 1, 255},
    {SJC(FILE_FLAG), flag, file_page},
    {SJC(FILE_FLAG_ONE), flag, one_page},
    {SJC(NO_FILE_FLAG), flag, file_page},
    {SJC(FILE_IDENTIFICATION), file_identification, new_file, 28, 28},
    {SJC(FILE_NUMBER), longword, in(SJC$_BATCH_SERVICE), 1},
    {SJC(FILE_SETUP_MODULES), text, file, 0, longest_list},
    {SJC(NO_FILE_SETUP_MODULES), flag, file},
    {SJC(FILE_SPECIFICATION), file_specification, new_file},
    {SJC(FILE_TRAILER), flag, file_page},
    {SJC(FILE_TRAILER_ONE), flag, one_page},
    {SJC(NO_FILE_TRAILER), flag, file_page},
    {SJC(FIRST_PAGE), longword, file | job, 1},
    {SJC(NO_FIRST_PAGE), flag, file | job},
    {SJC(FORM_DESCRIPTION), text, form, 0, 255},
    {SJC(FORM_LENGTH), longword, form, 1, 255},
    {SJC(FORM_MARGIN_BOTTOM), longword, form, 0, 255},
    {SJC(FORM_MARGIN_LEFT), longword, form, 0, 65535},
    {SJC(FORM_MARGIN_RIGHT), longword, form, 0, 65535},
    {SJC(FORM_MARGIN_TOP), longword, form, 0, 255},
    {SJC(FORM_NAME), form_name, job | queue | form | in(SJC$_DELETE_FORM), 1, 31},
    {SJC(FORM_NUMBER), longword, job | queue | form, 0, 9999},
    {SJC(FORM_SETUP_MODULES), text, form, 0, longest_list},
    {SJC(NO_FORM_SETUP_MODULES), flag, form},
    {SJC(FORM_SHEET_FEED), flag, form},
    {SJC(NO_FORM_SHEET_FEED), flag, form},
    {SJC(FORM_STOCK), word_of_text, form, 1, 31},
    {SJC(FORM_TRUNCATE), flag, form},
    {SJC(NO_FORM_TRUNCATE), flag, form},
    {SJC(FORM_WIDTH), longword, form, 1, 65535},
    {SJC(FORM_WRAP), flag, form},
    {SJC(NO_FORM_WRAP), flag, form},
    {SJC(GENERIC_QUEUE), flag, stopped_queue},
    {SJC(NO_GENERIC_QUEUE), flag, stopped_queue},
    {SJC(GENERIC_SELECTION), flag, queue},
    {SJC(NO_GENERIC_SELECTION), flag, queue},
    {SJC(GENERIC_TARGET), queue_name, stopped_queue, 1, 31},
    {SJC(HOLD), flag, job | abort},
    {SJC(NO_HOLD), flag, job | abort},
    {SJC(JOB_BURST), flag, queue},
    {SJC(NO_JOB_BURST), flag, queue},
    {SJC(JOB_COMPLETION_STATUS), longword_output, in(SJC$_SYNCHRONIZE_JOB)},
    {SJC(JOB_COPIES), longword, job, 1, 255},
    {SJC(JOB_DEFAULT_RETAIN), flag, job},
    {SJC(JOB_ERROR_RETAIN), flag, job},
    {SJC(JOB_FLAG), flag, queue},
    {SJC(NO_JOB_FLAG), flag, queue},
    {SJC(JOB_LIMIT), longword, queue, 1, 65535},
    {SJC(JOB_NAME), text, job | in(SJC$_SYNCHRONIZE_JOB), 1, 39},
    {SJC(JOB_RESET_MODULES), text, queue, 0, longest_list},
    {SJC(NO_JOB_RESET_MODULES), flag, queue},
    {SJC(JOB_RETAIN), flag, job},
    {SJC(JOB_RETAIN_TIME), time, job},
    {SJC(JOB_SIZE_MAXIMUM), longword, queue, 1},
    {SJC(NO_JOB_SIZE_MAXIMUM), flag, queue},
    {SJC(JOB_SIZE_MINIMUM), longword, queue, 1},
    {SJC(NO_JOB_SIZE_MINIMUM), flag, queue},
    {SJC(JOB_SIZE_SCHEDULING), flag, queue},
    {SJC(NO_JOB_SIZE_SCHEDULING), flag, queue},
    {SJC(JOB_STATUS_OUTPUT), text_output, in(SJC$_CLOSE_JOB, SJC$_ENTER_FILE)},
    {SJC(JOB_TRAILER), flag, queue},
    {SJC(NO_JOB_TRAILER), flag, queue},
    {SJC(LAST_PAGE), longword, file | job, 1},
    {SJC(NO_LAST_PAGE), flag, file | job},
    {SJC(LIBRARY_SPECIFICATION), word_of_text, stopped_queue, 1, 39},
    {SJC(NO_LIBRARY_SPECIFICATION), flag, stopped_queue},
    {SJC(LOG_DELETE), flag, job},
    {SJC(NO_LOG_DELETE), flag, job},
    {SJC(LOG_QUEUE), queue_name, job, 1, 31},
    {SJC(LOG_SPECIFICATION), text, job, 0, 4095},
    {SJC(NO_LOG_SPECIFICATION), flag, job},
    {SJC(LOG_SPOOL), flag, job},
    {SJC(NO_LOG_SPOOL), flag, job},
    {SJC(LOWERCASE), flag, job},
    {SJC(NO_LOWERCASE), flag, job},
    {SJC(NEW_VERSION), flag, start_manager | in(SJC$_START_ACCOUNTING)},
    {SJC(NEXT_JOB), flag, resume},
    {SJC(NO_INITIAL_FF), flag, queue},
    {SJC(NO_NO_INITIAL_FF), flag, queue},
    {SJC(NOTE), text, job, 0, 255},
    {SJC(NO_NOTE), flag, job},
    {SJC(NOTIFY), flag, job},
    {SJC(NO_NOTIFY), flag, job},
    {SJC(OPEN_QUEUE), flag, queue},
    {SJC(OPERATOR_REQUEST), text, job, 0, 255},
    {SJC(NO_OPERATOR_REQUEST), flag, job},
    {SJC(OWNER_UIC), longword, queue},
    {SJC(PAGE_HEADER), flag, file},
    {SJC(NO_PAGE_HEADER), flag, file},
    {SJC(PAGE_SETUP_MODULES), text, form, 0, longest_list},
    {SJC(NO_PAGE_SETUP_MODULES), flag, form},
    {SJC(PAGINATE), flag, file_page},
    {SJC(NO_PAGINATE), flag, file_page},
    {SJC(PARAMETER_1), text, job, 0, 255},
    {SJC(PARAMETER_2), text, job, 0, 255},
    {SJC(PARAMETER_3), text, job, 0, 255},
    {SJC(PARAMETER_4), text, job, 0, 255},
    {SJC(PARAMETER_5), text, job, 0, 255},
    {SJC(PARAMETER_6), text, job, 0, 255},
    {SJC(PARAMETER_7), text, job, 0, 255},
    {SJC(PARAMETER_8), text, job, 0, 255},
    {SJC(NO_PARAMETERS), flag, job},
    {SJC(PASSALL), flag, file},
    {SJC(NO_PASSALL), flag, file},
    {SJC(PRINTER), flag, in(SJC$_CREATE_QUEUE)},
    {SJC(PRIORITY), longword, job | abort, 0, 255},
    {SJC(PROCESSOR), word_of_text, stopped_queue, 1, 39},
    {SJC(NO_PROCESSOR), flag, stopped_queue},
    {SJC(PROTECTION), longword, queue},
    {SJC(QUEMAN_RESTART), obsolete, start_manager},
    {SJC(NO_QUEMAN_RESTART), obsolete, start_manager},
    {SJC(QUEUE), queue_name, one_job | new_job | queue | two_queues | queue_control, 1, 31},
    {SJC(QUEUE_DESCRIPTION), text, queue, 0, 255},
    {SJC(NO_QUEUE_DESCRIPTION), flag, queue},
    {SJC(QUEUE_DIRECTORY), text, start_manager, 1, 4095, partial,
     "All managers share one database, which this moves. In a cluster or with an added manager, a new directory gives "
     "JBC$_NOTSUPPORTED."},
    {SJC(QUEUE_MANAGER_NAME), manager_name, manager | node | in(SJC$_CREATE_QUEUE), 1, 31},
    {SJC(QUEUE_MANAGER_NODES), text, start_manager, 1, longest_list, partial,
     "All managers run on one node, which the first manager's list chooses."},
    {SJC(RAD), longword, job | queue},
    {SJC(NO_RAD), flag, job | queue},
    {SJC(RECORD_BLOCKING), flag, queue},
    {SJC(NO_RECORD_BLOCKING), flag, queue},
    {SJC(RELATIVE_PAGE), longword, resume},
    {SJC(REQUEUE), flag, abort},
    {SJC(RESTART), flag, job},
    {SJC(NO_RESTART), flag, job},
    {SJC(RETAIN_ALL_JOBS), flag, queue},
    {SJC(RETAIN_ERROR_JOBS), flag, queue},
    {SJC(NO_RETAIN_JOBS), flag, queue},
    {SJC(SCSNODE_NAME), word_of_text, stopped_queue | node, 1, 6},
    {SJC(SEARCH_STRING), text, resume, 1, 63},
    {SJC(SERVER), flag, in(SJC$_CREATE_QUEUE)},
    {SJC(SWAP), flag, queue},
    {SJC(NO_SWAP), flag, queue, 0, any, partial, "Kept and reported; Linux may still swap the job."},
    {SJC(TERMINAL), flag, stopped_queue},
    {SJC(NO_TERMINAL), flag, stopped_queue},
    {SJC(TOP_OF_FILE), flag, resume},
    {SJC(UIC), longword, new_job, 0, any, partial, "Kept and reported; the job runs with its user's Linux identity."},
    {SJC(USERNAME), word_of_text, new_job, 1, 12},
    {SJC(WSDEFAULT), longword, job | queue, 1, 65535, partial, not_enforced},
    {SJC(NO_WSDEFAULT), flag, job | queue},
    {SJC(WSEXTENT), longword, job | queue, 1, 65535, partial, "Becomes RLIMIT_RSS, which Linux does not enforce."},
    {SJC(NO_WSEXTENT), flag, job | queue},
    {SJC(WSQUOTA), longword, job | queue, 1, 65535, partial, not_enforced},
    {SJC(NO_WSQUOTA), flag, job | queue},
};

constexpr SjcItem own_items[] = {
    {ace_to_add, "ACE_TO_ADD", text, in(SJC$_ALTER_QUEUE), 1, longest_list},
    {ace_to_remove, "ACE_TO_REMOVE", text, in(SJC$_ALTER_QUEUE), 1, longest_list},
    {ace_to_follow, "ACE_TO_FOLLOW", text, in(SJC$_ALTER_QUEUE), 1, longest_list},
    {acl_to_clear, "ACL_TO_CLEAR", longword, in(SJC$_ALTER_QUEUE), 0, 1},
};

}  // namespace sjc

std::span<const SjcFunction> sjc_functions() { return sjc::functions; }

std::span<const SjcItem> sjc_items() { return sjc::items; }

const SjcFunction* find_sjc_function(std::uint16_t code) {
    static constexpr CodeIndex<SjcFunction> index(sjc::functions);
    return index.find(code);
}

const SjcItem* find_sjc_item(std::uint16_t code) {
    static constexpr CodeIndex<SjcItem> index(sjc::items);
    static constexpr CodeIndex<SjcItem> own_index(sjc::own_items);
    const SjcItem* item = index.find(code);
    return item != nullptr ? item : own_index.find(code);
}

}  // namespace vms::wire
