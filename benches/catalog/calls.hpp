// The kinds of call that are timed, each ready to be made at any size.
#pragma once

#include <unistd.h>

#include <charconv>
#include <filesystem>
#include <fstream>

#include "sample.hpp"

// May be empty.
using Progress = std::function<void(double)>;
using Job = std::function<void(const Progress&)>;
// Does whatever is not to be timed.
using Prepare = std::function<Job(Size)>;
// Sets the options of a call.
using Setup = std::function<void(mcdiag::Options&, Size)>;

inline void defaults(mcdiag::Options&, Size) {}

inline std::vector<double> listed(size_t count, const std::function<double(size_t)>& item) {
  std::vector<double> items(count);
  for (size_t index = 0; index < count; index++) items[index] = item(index);
  return items;
}

inline mcdiag::Options watched(mcdiag::Options options, const Progress& progress) {
  return progress ? options.set("progress", progress) : options;
}

inline mcdiag::Options options_of(const Setup& setup, Size size) {
  mcdiag::Options options;
  setup(options, size);
  return options;
}

template <class T>
std::shared_ptr<T> shared(T value) {
  return std::make_shared<T>(std::move(value));
}

// A size without chains stands for no draws.
inline Prepare diagnostic(const std::string& name, const Setup& setup, Kind kind) {
  return [=](Size size) -> Job {
    return [=, options = options_of(setup, size), draws = size[M] ? shared(simulate(size, kind)) : nullptr](
               const Progress& progress) {
      draws ? mcdiag::run(*draws, name, watched(options, progress)) : mcdiag::run(name, watched(options, progress));
    };
  };
}

inline Prepare plot(const std::string& name, const Setup& setup, Kind kind) {
  return [=](Size size) -> Job {
    const mcdiag::Options options = options_of(setup, size);
    return [table = shared(size[M] ? mcdiag::run(simulate(size, kind), name, options) : mcdiag::run(name, options))](
               const Progress& progress) { table->plot(watched({}, progress)); };
  };
}

// A monitor's first check, which judges every parameter.
inline Prepare rule(const std::string& name, const Setup& setup) {
  return [=](Size size) -> Job {
    return [=, draws = shared(simulate(size))](const Progress& progress) {
      mcdiag::Monitor monitor(watched({}, progress));
      monitor.add_rule(name, options_of(setup, size));
      monitor.check(*draws);
    };
  };
}

inline Job report(Size size) {
  return [draws = shared(simulate(size))](const Progress& progress) { mcdiag::report(*draws, watched({}, progress)); };
}

inline Job condense(Size size) {
  return [draws = shared(simulate(size))](const Progress& progress) { draws->condense(watched({}, progress)); };
}

// Temporary files, which last as long as it does.
struct Files {
  std::vector<std::string> paths;

  std::string add() {
    std::string path = std::filesystem::temp_directory_path() / "mcdiag-XXXXXX";
    const int file = mkstemp(path.data());
    if (file < 0 || close(file) != 0) throw std::runtime_error("could not create " + path);
    return paths.emplace_back(path);
  }

  ~Files() {
    for (const std::string& path : paths) std::remove(path.c_str());
  }
};

inline void put(std::ostream& out, double value, char end) {
  char text[32];
  out.write(text, std::to_chars(text, std::end(text), static_cast<float>(value)).ptr - text).put(end);
}

inline void write_csv(Files& files, Size size) {
  const double* values = series(MIXING, values_in(size));
  for (size_t chain = 0; chain < size[M]; chain++) {
    std::ofstream out(files.add());
    const auto end = [&](size_t cell) { return (cell + 1) % size[P] ? ',' : '\n'; };
    for (size_t cell = 0; cell < size[P]; cell++) out << 'x' << cell << end(cell);
    for (size_t cell = 0; cell < size[N] * size[P]; cell++) put(out, *values++, end(cell));
  }
}

inline void write_coda(Files& files, Size size) {
  const double* values = series(MIXING, values_in(size));
  std::ofstream index(files.add());
  for (size_t k = 0; k < size[P]; k++) index << 'x' << k << ' ' << k * size[N] + 1 << ' ' << (k + 1) * size[N] << '\n';
  for (size_t chain = 0; chain < size[M]; chain++) {
    std::ofstream out(files.add());
    for (size_t line = 0; line < size[N] * size[P]; line++) put(out << line % size[N] + 1 << ' ', *values++, '\n');
  }
}

inline void write_snapshot(Files& files, Size size) { simulate(size).save(files.add()); }

inline Prepare reading(void (*write)(Files&, Size)) {
  return [=](Size size) -> Job {
    const auto files = std::make_shared<Files>();
    write(*files, size);
    return [=](const Progress& progress) { mcdiag::Draws::read(files->paths, watched({}, progress)); };
  };
}
