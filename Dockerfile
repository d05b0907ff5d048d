# docs/deployment.md describes the image. Any Debian or Ubuntu base with a JRE 17 or later will do as RUNTIME_IMAGE.
ARG BUILD_IMAGE=maven:3-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mvn --batch-mode --no-transfer-progress -DskipTests package
RUN java -Djarmode=tools -jar target/umbra.jar extract --layers --destination /layers
# Left to itself, SQLite's driver unpacks its library to /tmp at each start, which fails where /tmp is noexec.
RUN library="org/sqlite/native/Linux/$(uname -m)" \
    && jar --extract --file /layers/dependencies/lib/sqlite-jdbc-*.jar "$library" \
    && mv "$library" /layers/dependencies/native
# So does LWJGL, which calls OpenCL.
RUN if [ "$(uname -m)" = aarch64 ]; then natives=linux-arm64; else natives=linux; fi \
    && jar --extract --file /layers/dependencies/lib/lwjgl-*-natives-"$natives".jar linux \
    && mv linux/*/org/lwjgl/liblwjgl.so /layers/dependencies/native

FROM ${RUNTIME_IMAGE}
# ffmpeg encodes films, libheif reads HEIC and AVIF, fontconfig lets Java draw text, and curl serves health checks.
# The pattern adds libheif's decoders on bases that package them apart.
# NVIDIA's container runtime brings its OpenCL driver, but neither the loader nor the file that names the driver.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends curl ffmpeg fontconfig \
        ocl-icd-libopencl1 libheif-examples '?name(^libheif-plugin-libde265$)' '?name(^libheif-plugin-dav1d$)' \
    && rm -rf /var/lib/apt/lists/* \
    && mkdir --parents /etc/OpenCL/vendors \
    && echo libnvidia-opencl.so.1 >/etc/OpenCL/vendors/nvidia.icd \
    && groupadd --gid 10001 umbra \
    && useradd --uid 10001 --gid umbra --home-dir /tmp --no-create-home --shell /usr/sbin/nologin umbra \
    && install --directory --owner umbra --group umbra /data \
    && java --add-modules=jdk.incubator.vector --version

WORKDIR /app
# The libraries change least often, so a new release ships only the last layer.
COPY --from=build /layers/dependencies/ ./
COPY --from=build /layers/application/ /source/LICENSE ./

LABEL org.opencontainers.image.title="Umbra" \
      org.opencontainers.image.description="A web service that renders black holes"
ENV SERVER_ADDRESS=0.0.0.0 UMBRA_DATA_DIR=/data NVIDIA_DRIVER_CAPABILITIES=compute,utility
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
VOLUME /data
EXPOSE 8080
# The heap leaves 30% of the memory limit to ffmpeg and the JVM itself.
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "--enable-native-access=ALL-UNNAMED", \
            "-XX:MaxRAMPercentage=70", "-Dorg.sqlite.lib.path=/app/native", "-Dorg.lwjgl.librarypath=/app/native", \
            "-jar", "/app/umbra.jar"]
