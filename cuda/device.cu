#include "engine.hpp"

namespace planarc::detail {

std::shared_ptr<const Device_engine> open_cuda_device() {
  int driver = 0;
  on_device::check(cudaDriverGetVersion(&driver), "cudaDriverGetVersion");
  if (driver == 0) throw Backend_error("no NVIDIA driver is installed");
  int devices = 0;
  on_device::check(cudaGetDeviceCount(&devices), "no usable CUDA device");
  if (devices == 0) throw Backend_error("there is no CUDA device");
  cudaFuncAttributes attributes{};
  on_device::check(cudaFuncGetAttributes(&attributes, on_device::run<on_device::Reduce_kernel>),
                   "no code for this CUDA device");
  return std::make_shared<on_device::Engine>(on_device::Device());
}

}  // namespace planarc::detail
