spring:
  application:
    name: workflow
  config:
    import: classpath:chassis.yml
  datasource:
    url: ${GROUNDWORK_JDBC_URL}
    username: ${GROUNDWORK_JDBC_USER:}
    password: ${GROUNDWORK_JDBC_PASSWORD:}
    hikari:
      minimum-idle: 1
  sql:
    init:
      mode: never # Tables does it, under a lock.
