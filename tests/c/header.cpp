// The header serves C++ as it is.
#include <memory>
#include <vector>

#include "check.h"

int main() {
  const std::vector<double> values{1, 2, 6};
  mcd_draws* raw = nullptr;
  OK(mcd_draws_view(values.data(), values.size(), 1, 1, 1, 0, 0, &raw));
  const std::unique_ptr<mcd_draws, decltype(&mcd_draws_free)> draws(raw, mcd_draws_free);
  mcd_table* table = nullptr;
  OK(mcd_summary(draws.get(), nullptr, &table));
  CHECK(mcd_table_column(table, "mean")[0] == 3);
  mcd_table_free(table);
  return finish();
}
