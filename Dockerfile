FROM eclipse-temurin:25-jdk AS build
WORKDIR /build
COPY mvnw pom.xml ./
COPY .mvn .mvn
COPY db db
COPY src/main src/main
RUN --mount=type=cache,target=/root/.m2 \
    ./mvnw --batch-mode --no-transfer-progress -Dmaven.test.skip package
RUN java -Djarmode=tools -jar target/extant.jar extract --layers --destination layers

FROM eclipse-temurin:25-jre
RUN useradd --uid 10001 --no-create-home extant && install -d -o extant -g extant -m 700 /data
WORKDIR /app
# The libraries change least often, so they come first.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/application/ ./
USER 10001
# Inside a container, loopback is out of the host's reach. On this address the service needs EXTANT_API_KEYS.
ENV SERVER_ADDRESS=0.0.0.0 EXTANT_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
# Bash speaks enough HTTP to spare the image a client.
HEALTHCHECK --interval=10s --timeout=5s --start-period=90s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${SERVER_PORT:-8080} && printf 'GET /actuator/health HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "--add-modules", "jdk.incubator.vector", "-XX:MaxRAMPercentage=60", "-jar", "extant.jar"]
