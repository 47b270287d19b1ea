// The library's version and threads, and its description of itself.
#pragma once

#include "table.hpp"

namespace mcdiag {

inline std::string version() { return mcd_version(); }
inline int32_t version_number() noexcept { return mcd_version_number(); }
inline std::string simd() { return mcd_simd(); }

// For the whole process: 1 starts no thread, and 0 means one per core.
inline void set_threads(size_t count) { mcdiag::check(mcd_set_threads(count)); }
inline size_t threads() noexcept { return mcd_threads(); }

namespace catalog {

inline Table diagnostics() { return Table(detail::get<mcd_table*>(mcd_catalog_diagnostics)); }
inline Table rules() { return Table(detail::get<mcd_table*>(mcd_catalog_rules)); }
inline Table monitor_options() { return Table(detail::get<mcd_table*>(mcd_catalog_monitor_options)); }
inline Table bounded_options() { return Table(detail::get<mcd_table*>(mcd_catalog_bounded_options)); }
inline Table condense_options() { return Table(detail::get<mcd_table*>(mcd_catalog_condense_options)); }
inline Table read_options() { return Table(detail::get<mcd_table*>(mcd_catalog_read_options)); }
inline Table plot_options() { return Table(detail::get<mcd_table*>(mcd_catalog_plot_options)); }
inline Table report_options() { return Table(detail::get<mcd_table*>(mcd_catalog_report_options)); }
inline Table flags() { return Table(detail::get<mcd_table*>(mcd_catalog_flags)); }

inline Table options(const std::string& diagnostic) {
  return Table(detail::get<mcd_table*>(mcd_catalog_options, detail::c_text(diagnostic)));
}

inline Table columns(const std::string& diagnostic) {
  return Table(detail::get<mcd_table*>(mcd_catalog_columns, detail::c_text(diagnostic)));
}

inline Table rule_options(const std::string& rule) {
  return Table(detail::get<mcd_table*>(mcd_catalog_rule_options, detail::c_text(rule)));
}

}  // namespace catalog
}  // namespace mcdiag
