// The draws of several chains: stored, bounded, or a view of the caller's memory.
#pragma once

#include <functional>
#include <optional>

#include "options.hpp"
#include "span.hpp"

namespace mcdiag {

struct Shape {
  size_t n_draws, n_chains, n_params;
};

// Counted in doubles. They may be negative or 0.
struct Strides {
  ptrdiff_t draw, chain, param;
};

// Threads may append while others query.
class Draws {
 public:
  Draws(size_t n_chains, size_t n_params) : Draws(detail::get<mcd_draws*>(mcd_draws_new, n_chains, n_params)) {}
  Draws(size_t n_chains, const std::vector<std::string>& names) : Draws(n_chains, names.size()) { set_names(names); }

  // Takes ownership.
  explicit Draws(mcd_draws* draws) : handle_(draws, detail::Free{}) {}

  Draws(Draws&&) noexcept = default;
  Draws& operator=(Draws&&) noexcept = default;

  // Keeps the moments of batches in place of the draws.
  static Draws bounded(size_t n_chains, size_t n_params, const Options& options = {}) {
    return Draws(detail::get_with<mcd_draws*>(options, mcd_draws_new_bounded, n_chains, n_params));
  }

  // Borrows memory, which must stay in place and unchanged while the view is used.
  static Draws view(const double* values, Shape shape, Strides strides) {
    return Draws(detail::get<mcd_draws*>(mcd_draws_view, values, shape.n_draws, shape.n_chains, shape.n_params,
                                         strides.draw, strides.chain, strides.param));
  }

  // The same for a container that is laid out as values[chain][draw][parameter].
  template <class Container, class = detail::IfContiguous<Container, const double>>
  static Draws view(Container&& container, size_t n_chains, size_t n_params) {
    static_assert(std::is_lvalue_reference_v<Container> || std::is_same_v<Container, Values>,
                  "a view must not outlive its values: give the container a name");
    const Values values(container);
    const size_t per_chain = detail::divide(values.size(), n_chains, "chains");
    const size_t n_draws = detail::divide(per_chain, n_params, "parameters");
    return view(values.data(), {n_draws, n_chains, n_params},
                {static_cast<ptrdiff_t>(n_params), static_cast<ptrdiff_t>(per_chain), 1});
  }

  // The chains of all parts, in order: merge({a, b}).
  static Draws merge(std::initializer_list<std::reference_wrapper<const Draws>> parts) { return merge_all(parts); }
  static Draws merge(const std::vector<Draws>& parts) { return merge_all(parts); }

  // Stan CSV, CODA or plain CSV.
  static Draws read(const std::vector<std::string>& paths, const Options& options = {}) {
    return Draws(detail::get_with<mcd_draws*>(options, mcd_draws_read, detail::c_texts(paths).data(), paths.size()));
  }

  // Appends what followed files have gained, and says whether they are complete.
  bool refresh() { return detail::get<int32_t>(mcd_draws_refresh, get()) != 0; }

  // Remarks on what was read or left out.
  std::vector<std::string> notes() const { return detail::texts(mcd_draws_note, get()); }

  static Draws load(const std::string& file) {
    return Draws(detail::get<mcd_draws*>(mcd_draws_load, detail::c_text(file)));
  }

  static Draws from_bytes(Span<const uint8_t> bytes) {
    return Draws(detail::get<mcd_draws*>(mcd_draws_from_bytes, bytes.data(), bytes.size()));
  }

  void save(const std::string& file) const { mcdiag::check(mcd_draws_save(get(), detail::c_text(file))); }
  std::vector<uint8_t> to_bytes() const { return detail::bytes(mcd_draws_to_bytes, get()); }

  mcd_draws* get() noexcept { return handle_.get(); }
  const mcd_draws* get() const noexcept { return handle_.get(); }

  void append(size_t chain, Values draw) { mcdiag::check(mcd_draws_append(get(), chain, draw.data(), draw.size())); }
  void append(size_t chain, std::initializer_list<double> draw) { append(chain, Values(draw)); }

  void append_block(size_t chain, const double* values, size_t n_draws, ptrdiff_t draw_stride, ptrdiff_t param_stride) {
    mcdiag::check(mcd_draws_append_block(get(), chain, values, n_draws, draw_stride, param_stride));
  }

  // Whole draws one after another, or an Eigen matrix with a row per draw.
  template <class Container, class = detail::IfContiguous<const Container, const double>>
  void append_block(size_t chain, const Container& block) {
    if constexpr (detail::IsMatrix<Container>::value) {
      if (static_cast<size_t>(block.cols()) != n_params()) {
        throw Error(MCD_ERROR_INVALID_ARGUMENT, "the matrix has " + std::to_string(block.cols()) +
                                                    " columns, but needs one for each of " +
                                                    std::to_string(n_params()) + " parameters");
      }
      append_block(chain, block.data(), static_cast<size_t>(block.rows()), block.rowStride(), block.colStride());
    } else {
      const size_t n_draws = detail::divide(std::size(block), n_params(), "parameters");
      append_block(chain, std::data(block), n_draws, static_cast<ptrdiff_t>(n_params()), 1);
    }
  }

  void copy(size_t chain, size_t first_draw, size_t n_draws, double* values, ptrdiff_t draw_stride,
            ptrdiff_t param_stride) const {
    mcdiag::check(mcd_draws_copy(get(), chain, first_draw, n_draws, values, draw_stride, param_stride));
  }

  // Whole draws one after another, to the end of the chain unless a count is given.
  std::vector<double> copy(size_t chain, size_t first_draw = 0, std::optional<size_t> n_draws = {}) const {
    const size_t count = count_to_copy(chain, first_draw, n_draws);
    std::vector<double> values(count * n_params());
    copy(chain, first_draw, count, values.data(), static_cast<ptrdiff_t>(n_params()), 1);
    return values;
  }

  std::vector<double> copy_parameter(size_t chain, size_t parameter, size_t first_draw = 0,
                                     std::optional<size_t> n_draws = {}) const {
    std::vector<double> values(count_to_copy(chain, first_draw, n_draws));
    mcdiag::check(mcd_draws_copy_parameter(get(), chain, parameter, first_draw, values.size(), values.data()));
    return values;
  }

  // A bounded handle that stands for these draws.
  Draws condense(const Options& options = {}) const {
    return Draws(detail::get_with<mcd_draws*>(options, mcd_draws_condense, get()));
  }

  void set_names(const std::vector<std::string>& names) {
    mcdiag::check(mcd_draws_set_names(get(), detail::c_texts(names).data(), names.size()));
  }

  // The leading draws of each chain that are on record as warm-up, which most diagnostics leave out.
  size_t warmup() const noexcept { return mcd_draws_warmup(get()); }
  void set_warmup(size_t n_draws) { mcdiag::check(mcd_draws_set_warmup(get(), n_draws)); }

  std::vector<std::string> names() const { return detail::texts(mcd_draws_name, get()); }
  size_t n_chains() const noexcept { return mcd_draws_n_chains(get()); }
  size_t n_params() const noexcept { return mcd_draws_n_params(get()); }
  size_t n_draws(size_t chain) const { return detail::get<size_t>(mcd_draws_n_draws, get(), chain); }
  bool is_bounded() const noexcept { return mcd_draws_is_bounded(get()) != 0; }

 private:
  friend class Value;

  // The range is checked here too, before memory is taken for it.
  size_t count_to_copy(size_t chain, size_t first_draw, std::optional<size_t> wanted) const {
    const size_t length = n_draws(chain);
    if (is_bounded()) throw Error(MCD_ERROR_UNSUPPORTED, "a bounded handle has no draws to copy");
    if (first_draw <= length && wanted.value_or(0) <= length - first_draw) return wanted.value_or(length - first_draw);
    throw Error(MCD_ERROR_INVALID_ARGUMENT, "the draws to copy go past the chain's " + std::to_string(length));
  }

  template <class Parts>
  static Draws merge_all(const Parts& parts) {
    std::vector<const mcd_draws*> handles;
    for (const Draws& part : parts) handles.push_back(part.get());
    return Draws(detail::get<mcd_draws*>(mcd_draws_merge, handles.data(), handles.size()));
  }

  // Options that hold these draws keep them alive.
  std::shared_ptr<mcd_draws> handle_;
};

inline Value::Value(const Draws& draws) : held_(std::shared_ptr<const mcd_draws>(draws.handle_)) {}

// What a diagnostic takes, for the length of one call: draws, or the values of a single parameter. Those are one
// contiguous container for one chain, or a vector of them for several.
class DrawsArgument {
 public:
  DrawsArgument(const Draws& draws) noexcept : handle_(draws.get()) {}

  template <class Chain, class = detail::IfContiguous<const Chain, const double>>
  DrawsArgument(const Chain& chain) : own_(Draws::view(chain, 1, 1)), handle_(own_->get()) {}

  template <class Chain, class = detail::IfContiguous<const Chain, const double>>
  DrawsArgument(const std::vector<Chain>& chains) : own_(Draws(chains.size(), 1)), handle_(own_->get()) {
    for (size_t chain = 0; chain < chains.size(); chain++) own_->append_block(chain, Values(chains[chain]));
  }

  const mcd_draws* get() const noexcept { return handle_; }

 private:
  std::optional<Draws> own_;
  const mcd_draws* handle_;
};

}  // namespace mcdiag
