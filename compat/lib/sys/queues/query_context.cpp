#include "sys/queues/query_context.h"

#include <jbcmsgdef.h>

#include "base/text/text.h"

namespace vms {
namespace {

bool names_nothing(const wire::Selection& selection) { return selection == wire::Selection{selection.function}; }

bool asks_for_walk(const QueryCall& call) {
    const wire::Selection& selection = call.selection;
    if (call.has_flag(QUI$M_SEARCH_WILDCARD) || has_wildcard(selection.name)) return true;
    return selection.function == QUI$_DISPLAY_ENTRY && !selection.number &&
           (selection.job_name.empty() || has_wildcard(selection.job_name) || has_wildcard(selection.username));
}

}  // namespace

void QueryContext::set_queue(std::optional<std::uint32_t> queue) {
    queue_ = queue;
    walk_for(QUI$_DISPLAY_JOB).reset();
    jobs_exhausted_ = false;
    set_job(std::nullopt);
}

void QueryContext::set_job(std::optional<std::uint32_t> job) {
    job_ = job;
    walk_for(QUI$_DISPLAY_FILE).reset();
    files_exhausted_ = false;
}

QueueWalk* QueryContext::begin_nested(const QueryCall& call, std::optional<std::uint32_t> parent, Status no_parent) {
    require(parent.has_value(), no_parent);
    const std::uint16_t function = call.selection.function;
    // Unlike a walk of queues, these do not start over.
    require(!(function == QUI$_DISPLAY_JOB ? jobs_exhausted_ : files_exhausted_),
            wire::find_qui_function(function)->no_match);
    std::optional<QueueWalk>& walk = walk_for(function);
    if (!walk) walk.emplace(wire::Selection{.function = function, .parent = *parent});
    return &*walk;
}

QueueWalk* QueryContext::begin_outer(const QueryCall& call) {
    const wire::Selection& selection = call.selection;
    std::optional<QueueWalk>& walk = walk_for(selection.function);
    const bool same_search = walk && (walk->selection() == selection || names_nothing(selection));
    const bool is_walk = asks_for_walk(call);
    if (same_search && (is_walk || call.step.frozen || names_nothing(selection))) return &*walk;
    require(selection.function == QUI$_DISPLAY_ENTRY || !names_nothing(selection), JBC$_MISREQPAR);
    if (is_walk && selection.function != QUI$_TRANSLATE_QUEUE) return &walk.emplace(selection);
    // A walk survives a lookup, but the levels beneath it must not pass for the looked-up object's.
    if (!call.step.frozen && selection.function == QUI$_DISPLAY_QUEUE) set_queue(std::nullopt);
    if (!call.step.frozen && selection.function == QUI$_DISPLAY_ENTRY && walk) set_job(std::nullopt);
    return &lookup_.emplace(selection);
}

QueueWalk* QueryContext::begin(const QueryCall& call) {
    or_fail(call.refusal);
    const std::uint16_t function = call.selection.function;
    if (function == QUI$_CANCEL_OPERATION) {
        *this = {};
        return nullptr;
    }
    const bool can_be_this_job = function == QUI$_DISPLAY_QUEUE || function == QUI$_DISPLAY_JOB ||
                                 function == QUI$_DISPLAY_FILE || function == QUI$_DISPLAY_ENTRY;
    if (can_be_this_job && call.has_flag(QUI$M_SEARCH_THIS_JOB)) {
        return &lookup_.emplace(wire::Selection{.function = function, .this_job = true});
    }
    if (function == QUI$_DISPLAY_JOB) return begin_nested(call, queue_, JBC$_NOQUECTX);
    if (function == QUI$_DISPLAY_FILE) return begin_nested(call, job_, JBC$_NOJOBCTX);
    return begin_outer(call);
}

Status QueryContext::end(const QueryCall& call, QueueWalk& walk, bool found) {
    const std::uint16_t function = call.selection.function;
    const wire::QuiFunction& statuses = *wire::find_qui_function(function);
    if (lookup_ && &walk == &*lookup_) return found ? JBC$_NORMAL : statuses.no_match;
    // The current object has gone, but the walk can go on from there.
    if (!found && call.step.frozen && walk.has_reported()) return statuses.no_match;

    const std::optional<std::uint32_t> object = found ? std::optional(walk.current_object()) : std::nullopt;
    if (function == QUI$_DISPLAY_QUEUE && (!call.step.frozen || object != queue_)) set_queue(object);
    const bool is_job = function == QUI$_DISPLAY_JOB || function == QUI$_DISPLAY_ENTRY;
    if (is_job && (!call.step.frozen || object != job_)) set_job(object);
    if (found) return JBC$_NORMAL;

    const Status status = walk.has_reported() ? statuses.no_more : statuses.no_match;
    jobs_exhausted_ |= function == QUI$_DISPLAY_JOB && walk.has_reported();
    files_exhausted_ |= function == QUI$_DISPLAY_FILE && walk.has_reported();
    walk_for(function).reset();
    return status;
}

}  // namespace vms
