spring:
  application:
    name: document
  config:
    import: classpath:chassis.yml
  servlet:
    multipart:
      max-file-size: 150MB
      max-request-size: 151MB
server:
  tomcat:
    max-part-header-size: 4KB
    max-swallow-size: 256MB
