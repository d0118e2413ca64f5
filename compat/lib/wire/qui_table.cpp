#include "wire/qui_table.h"

#include <jbcmsgdef.h>

#include "wire/code_index.h"
#include "wire/own_items.h"

#define QUI(name) QUI$_##name, "QUI$_" #name

namespace vms::wire {
namespace qui {

using enum QuiType;

constexpr QuiFunction functions[] = {
    {QUI(CANCEL_OPERATION)},
    {QUI(DISPLAY_CHARACTERISTIC), JBC$_NOSUCHCHAR, JBC$_NOMORECHAR},
    {QUI(DISPLAY_ENTRY), JBC$_NOSUCHENT, JBC$_NOMOREENT},
    {QUI(DISPLAY_FILE), JBC$_NOSUCHFILE, JBC$_NOMOREFILE},
    {QUI(DISPLAY_FORM), JBC$_NOSUCHFORM, JBC$_NOMOREFORM},
    {QUI(DISPLAY_JOB), JBC$_NOSUCHJOB, JBC$_NOMOREJOB},
    {QUI(DISPLAY_MANAGER), JBC$_NOSUCHQMGR, JBC$_NOMOREQMGR},
    {QUI(DISPLAY_QUEUE), JBC$_NOSUCHQUE, JBC$_NOMOREQUE},
    {QUI(TRANSLATE_QUEUE), JBC$_NOSUCHQUE, JBC$_NOMOREQUE},
};

constexpr std::uint32_t characteristic = 1U << QUI$_DISPLAY_CHARACTERISTIC;
constexpr std::uint32_t entry = 1U << QUI$_DISPLAY_ENTRY;
constexpr std::uint32_t file = 1U << QUI$_DISPLAY_FILE;
constexpr std::uint32_t form = 1U << QUI$_DISPLAY_FORM;
constexpr std::uint32_t job_in_queue = 1U << QUI$_DISPLAY_JOB;
constexpr std::uint32_t job = entry | job_in_queue;
constexpr std::uint32_t manager = 1U << QUI$_DISPLAY_MANAGER;
constexpr std::uint32_t queue = 1U << QUI$_DISPLAY_QUEUE;
constexpr std::uint32_t translate = 1U << QUI$_TRANSLATE_QUEUE;

constexpr QuiItem items[] = {
    {QUI(ACCOUNT_NAME), text, job},
    {QUI(AFTER_TIME), time, job},
    {QUI(ASSIGNED_QUEUE_NAME), text, entry | queue},
    {QUI(AUTOSTART_ON), text, queue},
    {QUI(BASE_PRIORITY), number, queue},
    {QUI(CHARACTERISTIC_NAME), text, characteristic},
    {QUI(CHARACTERISTIC_NUMBER), number, characteristic},
    {QUI(CHARACTERISTICS), characteristics, job | queue},
    {QUI(CHECKPOINT_DATA), text, job},
    {QUI(CLI), text, job},
    {QUI(COMPLETED_BLOCKS), number, job},
    {QUI(CONDITION_VECTOR), binary, job},
    {QUI(CPU_DEFAULT), number, queue},
    {QUI(CPU_LIMIT), number, job | queue},
    {QUI(DEFAULT_FORM_NAME), text, queue},
    {QUI(DEFAULT_FORM_NUMBER), number, queue},
    {QUI(DEFAULT_FORM_STOCK), text, queue},
    {QUI(DEVICE_NAME), text, queue},
    {QUI(ENTRY_NUMBER), number, job},
    {QUI(EXECUTING_JOB_COUNT), number, queue},
    {QUI(FILE_COPIES), number, file},
    {QUI(FILE_COPIES_DONE), number, file},
    {QUI(FILE_COUNT), number, job},
    {QUI(FILE_FLAGS), number, file},
    {QUI(FILE_IDENTIFICATION), binary, file},
    {QUI(FILE_SETUP_MODULES), text, file},
    {QUI(FILE_SPECIFICATION), text, file},
    {QUI(FILE_STATUS), number, file},
    {QUI(FIRST_PAGE), number, file},
    {QUI(FORM_DESCRIPTION), text, form},
    {QUI(FORM_FLAGS), number, form},
    {QUI(FORM_LENGTH), number, form},
    {QUI(FORM_MARGIN_BOTTOM), number, form},
    {QUI(FORM_MARGIN_LEFT), number, form},
    {QUI(FORM_MARGIN_RIGHT), number, form},
    {QUI(FORM_MARGIN_TOP), number, form},
    {QUI(FORM_NAME), text, form | job | queue},
    {QUI(FORM_NUMBER), number, form},
    {QUI(FORM_SETUP_MODULES), text, form},
    {QUI(FORM_STOCK), text, form | job | queue},
    {QUI(FORM_WIDTH), number, form},
    {QUI(GENERIC_TARGET), text, queue},
    {QUI(HOLDING_JOB_COUNT), number, queue},
    {QUI(INTERVENING_BLOCKS), number, job_in_queue},
    {QUI(INTERVENING_JOBS), number, job_in_queue},
    {QUI(JOB_COMPLETION_QUEUE), text, job},
    {QUI(JOB_COMPLETION_TIME), time, job},
    {QUI(JOB_COPIES), number, job},
    {QUI(JOB_COPIES_DONE), number, job},
    {QUI(JOB_FLAGS), number, job},
    {QUI(JOB_LIMIT), number, queue},
    {QUI(JOB_NAME), text, job},
    {QUI(JOB_PID), number, job},
    {QUI(JOB_RESET_MODULES), text, queue},
    {QUI(JOB_RETENTION_TIME), time, job},
    {QUI(JOB_SIZE), number, job},
    {QUI(JOB_SIZE_MAXIMUM), number, queue},
    {QUI(JOB_SIZE_MINIMUM), number, queue},
    {QUI(JOB_STATUS), number, job},
    {QUI(LAST_PAGE), number, file},
    {QUI(LIBRARY_SPECIFICATION), text, queue},
    {QUI(LOG_QUEUE), text, job},
    {QUI(LOG_SPECIFICATION), text, job},
    {QUI(MANAGER_NAME), text, manager | queue},
    {QUI(MANAGER_NODES), text, manager},
    {QUI(MANAGER_STATUS), number, manager},
    {QUI(NOTE), text, job},
    {QUI(OPERATOR_REQUEST), text, job},
    {QUI(OWNER_UIC), uic, queue},
    {QUI(PAGE_SETUP_MODULES), text, form},
    {QUI(PARAMETER_1), text, job},
    {QUI(PARAMETER_2), text, job},
    {QUI(PARAMETER_3), text, job},
    {QUI(PARAMETER_4), text, job},
    {QUI(PARAMETER_5), text, job},
    {QUI(PARAMETER_6), text, job},
    {QUI(PARAMETER_7), text, job},
    {QUI(PARAMETER_8), text, job},
    {QUI(PENDING_JOB_BLOCK_COUNT), number, queue},
    {QUI(PENDING_JOB_COUNT), number, queue},
    {QUI(PENDING_JOB_REASON), number, job},
    {QUI(PRIORITY), number, job},
    {QUI(PROCESSOR), text, entry | queue},
    {QUI(PROTECTION), number, queue},
    {QUI(QUEUE_DESCRIPTION), text, queue},
    {QUI(QUEUE_DIRECTORY), text, manager},
    {QUI(QUEUE_FLAGS), number, entry | queue},
    {QUI(QUEUE_NAME), text, job | queue | translate},
    {QUI(QUEUE_STATUS), number, entry | queue},
    {QUI(RAD), number, job | queue},
    {QUI(REQUEUE_QUEUE_NAME), text, job},
    {QUI(RESTART_QUEUE_NAME), text, job},
    {QUI(RETAINED_JOB_COUNT), number, queue},
    {QUI(SCSNODE_NAME), text, manager | queue},
    {QUI(SEARCH_FLAGS), longword_input, characteristic | file | form | job | manager | queue},
    {QUI(SEARCH_JOB_NAME), text_input, entry},
    {QUI(SEARCH_NAME), text_input, characteristic | form | manager | queue | translate},
    {QUI(SEARCH_NUMBER), longword_input, characteristic | entry | form},
    {QUI(SEARCH_USERNAME), text_input, entry},
    {QUI(SUBMISSION_TIME), time, job},
    {QUI(TIMED_RELEASE_JOB_COUNT), number, queue},
    {QUI(UIC), uic, job},
    {QUI(USERNAME), text, job},
    {QUI(WSDEFAULT), number, job | queue},
    {QUI(WSEXTENT), number, job | queue},
    {QUI(WSQUOTA), number, job | queue},
};

constexpr QuiItem own_items[] = {
    {submission_instant, "SUBMISSION_INSTANT", binary, job},
    {after_instant, "AFTER_INSTANT", binary, job},
    {acl_text, "ACL_TEXT", text, queue},
};

}  // namespace qui

std::span<const QuiFunction> qui_functions() { return qui::functions; }

std::span<const QuiItem> qui_items() { return qui::items; }

const QuiFunction* find_qui_function(std::uint16_t code) {
    static constexpr CodeIndex<QuiFunction> index(qui::functions);
    return index.find(code);
}

const QuiItem* find_qui_item(std::uint16_t code) {
    static constexpr CodeIndex<QuiItem> index(qui::items);
    static constexpr CodeIndex<QuiItem> own_index(qui::own_items);
    const QuiItem* item = index.find(code);
    return item != nullptr ? item : own_index.find(code);
}

}  // namespace vms::wire
