// Writes chains of Stan's NUTS, with their warm-up, as doubles by chain, draw and column, and prints the columns' names.
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>

#include "../../tests/stan/services.hpp"

services::Factory new_eight_schools, new_multilevel, new_regression;

struct BinaryWriter : services::Writer {
  std::ofstream file;
  std::vector<std::string> names;

  explicit BinaryWriter(const char* path) : file(path, std::ios::binary) {}
  using services::Writer::operator();
  void operator()(const std::vector<std::string>& given) override { names = given; }
  void operator()(const std::vector<double>& row) override {
    file.write(reinterpret_cast<const char*>(row.data()), static_cast<std::streamsize>(row.size() * sizeof(double)));
  }
};

int main(int argc, char** argv) {
  if (argc != 8) {
    std::cerr << "usage: record_chains PROGRAM DATA.json SEED CHAINS WARMUP SAMPLES OUTPUT\n";
    return 2;
  }
  const std::map<std::string, services::Factory*> programs = {
      {"eight_schools", new_eight_schools}, {"multilevel", new_multilevel}, {"regression", new_regression}};
  std::ifstream data(argv[2]);
  const auto model = services::load(*programs.at(argv[1]), std::string(std::istreambuf_iterator<char>(data), {}));

  services::Settings settings;
  settings.seed = static_cast<unsigned int>(std::stoul(argv[3]));
  settings.num_warmup = std::stoi(argv[5]);
  settings.num_samples = std::stoi(argv[6]);
  settings.save_warmup = true;

  services::Interrupt never;
  BinaryWriter writer(argv[7]);
  for (size_t chain = 0; chain < std::stoul(argv[4]); chain++) {
    if (const int error = services::nuts_chain(*model, settings, chain, never, writer)) return error;
  }
  for (const std::string& name : writer.names) std::cout << name << '\n';
  return writer.file.flush() ? 0 : 1;
}
