cmake_minimum_required(VERSION 3.13)
project(consumer C)
find_package(mcdiag 0.1 REQUIRED)
add_compile_options(-Wall -Wextra -Werror)

add_executable(with_shared main.c)
target_link_libraries(with_shared mcdiag::mcdiag m)

add_executable(with_static main.c)
target_link_libraries(with_static mcdiag::static)

add_library(plugin SHARED main.c)
target_link_libraries(plugin PRIVATE mcdiag::static)
