# Needs a file .env beside it that sets POSTGRES_PASSWORD and EXTANT_API_KEYS: see docs/running.md.
name: extant

services:
  extant:
    build: .
    # Any setting written in .env reaches the service.
    env_file: .env
    environment:
      # Within its container the service does not listen on loopback, and so needs a key.
      EXTANT_API_KEYS: ${EXTANT_API_KEYS:?set it in .env}
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/extant
      SPRING_DATASOURCE_USERNAME: extant
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    ports:
      - "127.0.0.1:${PUBLISHED_PORT:-8080}:8080"
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 30s

  database:
    image: postgres:18
    command: ["postgres", "-c", "max_wal_size=2GB", "-c", "checkpoint_timeout=15min"]
    environment:
      POSTGRES_DB: extant
      POSTGRES_USER: extant
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - results:/var/lib/postgresql
    healthcheck:
      # Over TCP: during its first start the image runs a temporary server on the Unix socket alone.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "extant", "-d", "extant"]
      interval: 5s
      timeout: 5s
      retries: 24
    restart: unless-stopped

volumes:
  results:
