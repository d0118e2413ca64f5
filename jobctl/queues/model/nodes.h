#pragma once

#include <string>
#include <vector>

#include "queues/model/state.h"

// Which nodes there are. On a single machine the model calls its own node "", so that it can be renamed, and every
// other node is down. In a cluster each goes by its name.

namespace vms::jobctl {

/// The model's word for a node that a user has named.
std::string node_called(const State& state, std::string_view name);
std::string node_of(const State& state, const wire::Caller& caller);
bool is_up(const State& state, const std::string& node);

/// Where a list of a manager's nodes puts this one: its place, or that of `*`, or `unlisted`.
std::size_t rank_in(const std::string& list, const std::string& name);
constexpr std::size_t unlisted = SIZE_MAX;
bool lists_a_live_node(const State& state, const std::string& list);

/// It has been started, and a node on its list is up.
bool is_available(const State& state, const Manager& manager);

/// One process serves all the managers, so the list of the first that runs says where.
std::string leading_node_list(const std::map<std::uint32_t, Manager>& managers);

}  // namespace vms::jobctl
