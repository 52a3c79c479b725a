cmake_minimum_required(VERSION 3.25)
project(BestMatch LANGUAGES CXX)

find_package(Fieldwright REQUIRED)
add_executable(best-match best_match.cpp)
target_link_libraries(best-match PRIVATE Fieldwright::core)
