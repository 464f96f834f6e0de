#pragma once

namespace planarc::tool {

/// Lets a large run grow by huge pages, where the system offers them. Call it before there are threads.
void prepare_heap();

}  // namespace planarc::tool
