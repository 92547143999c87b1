<Project Sdk="Microsoft.NET.Sdk">
  <Import Project="Common.props" />
  <PropertyGroup>
    <OutputType>WinExe</OutputType>
    <SelfContained>true</SelfContained>
    <PublishSingleFile>true</PublishSingleFile>
    <PublishReadyToRun>true</PublishReadyToRun>
    <!-- The symbols inside the game's own assembly let an exception name its file and line. -->
    <TrimmerRemoveSymbols>false</TrimmerRemoveSymbols>
    <ConcurrentGarbageCollection>false</ConcurrentGarbageCollection>
    <TieredPGO>false</TieredPGO>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="HarfBuzzSharp.NativeAssets.Linux" GeneratePathProperty="true" />
    <PackageReference Include="ppy.SDL3-CS" />
    <PackageReference Include="SkiaSharp" GeneratePathProperty="true" />
    <PackageReference Include="SkiaSharp.HarfBuzz" />
    <PackageReference Include="SkiaSharp.NativeAssets.Linux.NoDependencies" />
    <PackageReference Include="SoundFlow" />
    <PackageReference Include="SoundFlow.Codecs.FFMpeg" GeneratePathProperty="true" />

    <Notice Include="$(PkgSkiaSharp)/LICENSE.txt" Name="SkiaSharp and HarfBuzzSharp" />
    <Notice Include="$(PkgHarfBuzzSharp_NativeAssets_Linux)/THIRD-PARTY-NOTICES.txt" Name="Skia, HarfBuzz and their components" />
    <Notice Include="$(PkgSoundFlow_Codecs_FFMpeg)/LICENSE.md" Name="SoundFlow" />
    <Notice Include="$(PkgSoundFlow_Codecs_FFMpeg)/SOUNDFLOW-THIRD-PARTY-NOTICES.txt" Name="FFmpeg and SoundFlow's other components" />
  </ItemGroup>
</Project>
