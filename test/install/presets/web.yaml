hosts: [web]
port: 80
