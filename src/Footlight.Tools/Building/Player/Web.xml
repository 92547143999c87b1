<Project Sdk="Microsoft.NET.Sdk.WebAssembly">
  <Import Project="Common.props" />
  <PropertyGroup>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <CompressionEnabled>false</CompressionEnabled>
    <UseSystemResourceKeys>true</UseSystemResourceKeys>
    <UseSizeOptimizedLinq>true</UseSizeOptimizedLinq>
    <WasmEmitSourceMap>false</WasmEmitSourceMap>
  </PropertyGroup>
</Project>
